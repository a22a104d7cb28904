import type { Node as RawNode } from 'web-tree-sitter';
import { addressOf, currentInstance } from '../instance';

/**
 * A tree cursor that stays in the runtime's transfer buffer. The library's own copies itself in and out at each step,
 * which doubles the time of a walk. Nothing else may call the runtime until this one is closed.
 */
export class Cursor {
  private readonly runtime = currentInstance().runtime;
  private readonly tree: number;

  constructor(node: RawNode) {
    this.tree = addressOf(node.tree);
    // Reading a property leaves the node in the buffer.
    if (node.isError) throw new Error('A tree with an error cannot be lowered.');
    this.runtime._ts_tree_cursor_new_wasm(this.tree);
  }

  get typeId(): number {
    return this.runtime._ts_tree_cursor_current_node_type_id_wasm(this.tree);
  }

  get endIndex(): number {
    return this.runtime._ts_tree_cursor_end_index_wasm(this.tree);
  }

  gotoFirstChild(): boolean {
    return this.runtime._ts_tree_cursor_goto_first_child_wasm(this.tree) === 1;
  }

  gotoNextSibling(): boolean {
    return this.runtime._ts_tree_cursor_goto_next_sibling_wasm(this.tree) === 1;
  }

  gotoParent(): void {
    this.runtime._ts_tree_cursor_goto_parent_wasm(this.tree);
  }

  close(): void {
    this.runtime._ts_tree_cursor_delete_wasm(this.tree);
  }
}
