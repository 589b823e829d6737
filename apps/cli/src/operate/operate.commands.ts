import type { Command } from 'commander';

export const addOperateCommands: (program: Command) => void = () => undefined;
