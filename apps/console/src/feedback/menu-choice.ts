import type { Component } from 'vue';

export interface MenuChoice {
  readonly label: string;
  readonly icon?: Component | undefined;
  /** Set on each choice of a menu in which one is current. */
  readonly chosen?: boolean;
  readonly disabled?: boolean;
  readonly danger?: boolean;
  readonly run: () => unknown;
}
