import { spawnSync } from "node:child_process";

/** Runs a shell command in view, and ends this process if it fails. */
export function run(command: string): void {
  console.log(`\n> ${command}`);
  const env = { ...process.env, NO_UPDATE_NOTIFIER: "1" };
  const { status } = spawnSync(command, { stdio: "inherit", shell: true, env });
  if (status !== 0) process.exit(status ?? 1);
}

export function succeeds(command: string): boolean {
  return spawnSync(command, { stdio: "ignore", shell: true }).status === 0;
}
