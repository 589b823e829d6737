import { nextTick, ref, useId, type Ref } from 'vue';

export interface ListboxRoles {
  readonly listId: string;
  /** The id of the option that the arrow keys have reached. */
  readonly activeOption: Ref<string | undefined>;
  readonly onMenuMounted: (menu: { el: unknown }) => void;
  readonly followKeys: () => Promise<void>;
}

/** The library's select lets no attribute reach the part of its menu that scrolls, so they are set here. */
export function useListboxRoles(label: () => string): ListboxRoles {
  const listId = useId();
  const activeOption = ref<string>();
  let menu: Element | undefined;

  function assignRoles(): void {
    const list = menu?.querySelector('.n-scrollbar-container');
    list?.setAttribute('id', listId);
    list?.setAttribute('role', 'listbox');
    list?.setAttribute('aria-label', label());
  }

  return {
    listId,
    activeOption,
    onMenuMounted({ el }) {
      if (!(el instanceof Element)) return;
      menu = el;
      assignRoles();
      // The list is made anew after "loading" and "no data".
      new MutationObserver(assignRoles).observe(el, { childList: true });
    },
    async followKeys() {
      await nextTick();
      activeOption.value = menu?.querySelector('.n-base-select-option--pending')?.id;
    },
  };
}
