/**
 * The window that shows a node. It is not the one that loaded the library when the node was moved
 * to a frame or a pop-out window, whose frames, focus and user activation are its own.
 */
export function windowOf(node: Node): typeof window {
  return node.ownerDocument?.defaultView ?? window;
}
