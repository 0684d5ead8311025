export const engineMessages = {};
