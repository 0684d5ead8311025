export const newsMessages = {};
