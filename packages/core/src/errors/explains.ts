/**
 * Whether errors explain their cause and cure in sentences. The build for browsers in production
 * replaces this with `false`, and so drops the text of every `EXPLAINS && '…'`.
 */
export const EXPLAINS = true as boolean;
