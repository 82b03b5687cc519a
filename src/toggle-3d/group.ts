interface Member extends HTMLElement {
  readonly group: string;
  readonly form: HTMLFormElement | null;
  readonly checked: boolean | null;
  readonly isDisabled: boolean;
  readonly isAvailable: boolean;
}

/** The toggles that share a toggle's `group`, tree and form, itself included, in document order. */
export function membersOf<M extends Member>(toggle: M): M[] {
  if (!toggle.group) return [];
  const all = (toggle.getRootNode() as ParentNode).querySelectorAll<M>(toggle.localName);
  const members = [...all].filter(
    (other) => other.group === toggle.group && other.form === toggle.form,
  );
  return members.length ? members : [toggle];
}

/** The group's one tab stop: the checked member, else the first that is enabled. */
export function tabStopOf<M extends Member>(members: M[]): M | undefined {
  const enabled = members.filter((member) => !member.isDisabled);
  return enabled.find((member) => member.checked) ?? enabled[0];
}

/** The member that an arrow key, Home or End leads to. */
export function memberForKey<M extends Member>(toggle: M, key: string): M | undefined {
  const members = membersOf(toggle).filter(
    (member) => member === toggle || (member.isAvailable && member.checkVisibility()),
  );
  const forward = getComputedStyle(toggle).direction === 'rtl' ? -1 : 1;
  const at = members.indexOf(toggle);
  const targets: Record<string, number> = {
    ArrowRight: at + forward,
    ArrowLeft: at - forward,
    ArrowDown: at + 1,
    ArrowUp: at - 1,
    Home: 0,
    End: -1,
  };
  return key in targets ? members.at(targets[key] % members.length) : undefined;
}
