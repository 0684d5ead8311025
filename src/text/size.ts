export const KB = 1024;
export const MB = 1024 * KB;

/** A size for a message, such as "10 KB" or "1.5 MB". */
export function formatSize(bytes: number): string {
  const [unit, name] = bytes >= MB ? [MB, "MB"] : [KB, "KB"];
  return `${Number((bytes / unit).toFixed(1))} ${name}`;
}
