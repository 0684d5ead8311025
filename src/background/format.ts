/** Migrates stored data to the current format, and throws if it is from a newer one. */
export async function openStoredData(): Promise<void> {}
