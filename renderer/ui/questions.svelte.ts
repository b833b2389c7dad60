interface Question {
  title: string;
  /** The caption of the button that says yes. */
  confirm: string;
  text?: string;
  danger?: boolean;
}

interface TextQuestion extends Question {
  label: string;
  value?: string;
}

interface Asked extends Question, Partial<Pick<TextQuestion, 'label' | 'value'>> {
  answer: (value: string | undefined) => void;
}

class Questions {
  asked = $state.raw<Asked>();

  ask(question: Question | TextQuestion): Promise<string | undefined> {
    this.asked?.answer(undefined);
    return new Promise((resolve) => {
      const answer = (value: string | undefined): void => {
        this.asked = undefined;
        resolve(value);
      };
      this.asked = { ...question, answer };
    });
  }
}

export const questions = new Questions();

/** One line of text, trimmed and not empty; undefined when the user cancels. */
export function askText(question: TextQuestion): Promise<string | undefined> {
  return questions.ask(question);
}

export async function askConfirmation(question: Question): Promise<boolean> {
  return (await questions.ask(question)) !== undefined;
}
