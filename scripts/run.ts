import { spawn } from "node:child_process";

/** `npm pack` runs the build, and programs read the name of the tarball from its standard output. */
const STDOUT = process.env.npm_lifecycle_event === "prepare" ? process.stderr : "inherit";

/** Runs a program in the foreground and rejects if it fails. */
export function run(program: string, args: string[], env: NodeJS.ProcessEnv = {}): Promise<void> {
  const child = spawn(program, args, {
    stdio: ["inherit", STDOUT, "inherit"],
    env: { ...process.env, ...env },
  });
  const stop = (): boolean => child.kill();
  process.once("SIGTERM", stop);
  return new Promise<void>((resolve, reject) => {
    child.on("error", () => reject(new Error(`Could not start ${program}. Is it installed?`)));
    child.on("exit", (code) =>
      code === 0 ? resolve() : reject(new Error(`Failed: ${program} ${args.join(" ")}`)),
    );
  }).finally(() => process.off("SIGTERM", stop));
}

/** By path, because the shims in node_modules/.bin need a shell on Windows. */
const TOOLS = {
  biome: "@biomejs/biome/bin/biome",
  playwright: "@playwright/test/cli.js",
  tsc: "typescript/bin/tsc",
  vite: "vite/bin/vite.js",
};

export function tool(name: keyof typeof TOOLS, args: string[], env?: NodeJS.ProcessEnv): Promise<void> {
  return run(process.execPath, [`node_modules/${TOOLS[name]}`, ...args], env);
}

export function cargo(...args: string[]): Promise<void> {
  return run("cargo", args);
}
