/** A fault that the user can mend. It is shown by its message alone, without a stack trace. */
export class UserError extends Error {
  override name = 'UserError';
}
