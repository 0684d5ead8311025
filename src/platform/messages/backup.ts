export const backupMessages = {};
