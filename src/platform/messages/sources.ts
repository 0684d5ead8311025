export const sourceMessages = {};
