// Shared with the forms, so this file imports nothing.

export const MAX_NAME_LENGTH = 100;
export const MAX_EMAIL_LENGTH = 254;
export const MIN_PASSWORD_LENGTH = 8;
export const MAX_PASSWORD_LENGTH = 200;
export const MAX_TITLE_LENGTH = 120;
export const MAX_TERM_LENGTH = 40;
export const MAX_JOIN_CODE_LENGTH = 20;
export const MAX_ATTEMPTS_PER_PART = 100;
export const MAX_PROBLEMS_PER_ASSIGNMENT = 50;
/** Room for a whole table. The grader has its own, shorter limit for each value. */
export const MAX_ANSWER_LENGTH = 4000;
