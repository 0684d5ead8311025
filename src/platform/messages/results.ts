export const resultMessages = {};
