export const BAD_COMMAND_LINE = 1;
export const UNUSABLE_THEME_OR_DISPLAY = 2;

/** A fault the user can mend: its message names the cause and the mend, and no stack is shown. */
export class UserError extends Error {
  readonly status: number;

  constructor(message: string, status: number = UNUSABLE_THEME_OR_DISPLAY) {
    super(message);
    this.status = status;
  }
}
