interface FileChoice {
  accept?: string;
  multiple?: boolean;
  folder?: boolean;
}

/** Shows the browser's file chooser. The list is empty when the user cancels. */
export function chooseFiles({ accept, multiple, folder }: FileChoice): Promise<File[]> {
  const input = document.createElement('input');
  input.type = 'file';
  input.accept = accept ?? '';
  input.multiple = multiple ?? false;
  input.webkitdirectory = folder ?? false;
  return new Promise((resolve) => {
    input.onchange = input.oncancel = (): void => resolve([...(input.files ?? [])]);
    input.click();
  });
}

/** Hands a blob, or what a URL serves, to the browser to save. */
export function download(name: string, content: Blob | string): void {
  const link = document.createElement('a');
  link.download = name;
  link.href = typeof content === 'string' ? content : URL.createObjectURL(content);
  link.click();
  if (typeof content !== 'string') setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
