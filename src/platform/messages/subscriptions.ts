export const subscriptionMessages = {};
