export const serpinfoMessages = {};
