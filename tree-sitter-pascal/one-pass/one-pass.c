// Runs the generated tables and lexers over a whole text, for a tree in one flat array or just the first error.
// The grammar has no conflicts, so one stack is enough. With no recovery and no reuse of old nodes to provide for,
// this is several times quicker than tree-sitter's own runtime, which remains the one that follows edits.
// server/src/syntax/one-pass.ts is the other side. The build points the lexers' calls at the three functions below.
#include "tree_sitter/parser.h"

#include <string.h>

#define EXPORT(name) __attribute__((export_name(name)))

// In UTF-16 units, with a 0 after the last. The grammar takes each half of a surrogate pair for a letter.
static const uint16_t *text;
static uint32_t length, position, token_start, token_end;

static inline void lexer_advance(TSLexer *lexer, bool skip) {
  position += position < length;
  lexer->lookahead = text[position];
  if (skip) token_start = position;
}
static inline void lexer_mark_end(TSLexer *lexer) { token_end = position; }
static inline bool lexer_eof(const TSLexer *lexer) { return position == length; }

#include "parser.c"
#include "scanner.c"

enum Outcome { PAUSED, ACCEPTED, HALTED, TOO_DEEP };

#define MAX_DEPTH (1 << 20)
#define NONE UINT32_MAX
#define PAGE_SIZE 65536

static struct {
  uint32_t offset; // The end of the last token that was taken
  uint32_t read_up_to; // The last character that was looked at
  uint32_t depth;
  uint32_t state_before_token;
  uint32_t node_count;
} progress;

// While parsing, children come before their parent, and `link` is the first descendant.
// In the finished tree a parent comes first, and `link` is the first node that is no descendant.
typedef struct {
  uint32_t symbol, start, end, link;
} Node;

static TSStateId states[MAX_DEPTH];
static struct {
  uint32_t start, first_node, own_node;
} entries[MAX_DEPTH];

static bool builds_tree;
static Node *nodes;
static uint32_t node_capacity;
static uint32_t code_end; // The end of the last token that is no comment
static Scanner scanner;
static TSLexer lexer;
extern char __heap_base;

// Tables

// Most states are stored as lists, which are spread out on first use.
static uint16_t rows[STATE_COUNT][SYMBOL_COUNT];
static bool has_row[STATE_COUNT];

__attribute__((noinline)) static void fill_row(TSStateId state) {
  const uint16_t *data = &ts_small_parse_table[ts_small_parse_table_map[state - LARGE_STATE_COUNT]];
  for (unsigned groups = *data++; groups > 0; groups--) {
    uint16_t value = *data++;
    for (unsigned symbols = *data++; symbols > 0; symbols--) rows[state][*data++] = value;
  }
  has_row[state] = true;
}

static inline uint16_t look_up(TSStateId state, TSSymbol symbol) {
  if (state < LARGE_STATE_COUNT) return ts_parse_table[state][symbol];
  if (!has_row[state]) fill_row(state);
  return rows[state][symbol];
}

static bool is_reserved(TSStateId state, TSSymbol symbol) {
  const TSSymbol *words = ts_reserved_words[ts_lex_modes[state].reserved_word_set_id];
  for (unsigned index = 0; index < MAX_RESERVED_WORD_SET_SIZE && words[index]; index++) {
    if (words[index] == symbol) return true;
  }
  return false;
}

// Hidden rules get no node, unless a parent may show them under another name.
static bool needs_node[SYMBOL_COUNT];

static void find_rules_with_nodes(void) {
  for (TSSymbol symbol = 0; symbol < SYMBOL_COUNT; symbol++) needs_node[symbol] = ts_symbol_metadata[symbol].visible;
  for (const uint16_t *entry = ts_non_terminal_alias_map; *entry; entry += 2 + entry[1]) needs_node[*entry] = true;
}

// Tokens

static inline void restart_at(uint32_t offset) {
  if (position > progress.read_up_to) progress.read_up_to = position;
  position = token_start = offset;
  token_end = NONE;
  lexer.lookahead = text[offset];
}

// The next token, or `ts_builtin_sym_error`. A word is a keyword where that is valid or reserved.
__attribute__((noinline)) static TSSymbol read_token(TSStateId state, bool *is_keyword) {
  TSLexerMode mode = ts_lex_modes[state];
  uint32_t start = progress.offset;
  while (is_blank(text[start])) start++;
  *is_keyword = false;

  if (mode.external_lex_state != 0) {
    // The scanner asks whether a blank came first.
    restart_at(start > progress.offset ? start - 1 : start);
    if (scan(&scanner, &lexer, ts_external_scanner_states[mode.external_lex_state])) {
      return ts_external_scanner_symbol_map[lexer.result_symbol];
    }
  }
  restart_at(start);
  if (!ts_lex(&lexer, mode.lex_state)) return ts_builtin_sym_error;
  TSSymbol symbol = lexer.result_symbol;
  if (symbol != sym_identifier) return symbol;

  uint32_t end = token_end;
  restart_at(start);
  *is_keyword = ts_lex_keywords(&lexer, 0) && token_end == end;
  token_start = start;
  token_end = end;
  bool counts = *is_keyword && (look_up(state, lexer.result_symbol) || is_reserved(state, lexer.result_symbol));
  return counts ? lexer.result_symbol : symbol;
}

// The tree

static void grow_to(uintptr_t end) {
  uintptr_t pages = end / PAGE_SIZE + 1, present = __builtin_wasm_memory_size(0);
  if (pages > present && __builtin_wasm_memory_grow(0, pages + pages / 4 - present) == SIZE_MAX) __builtin_trap();
}

__attribute__((noinline)) static void make_room(void) {
  node_capacity = node_capacity * 2 + 1024;
  grow_to((uintptr_t)(nodes + node_capacity));
}

static inline uint32_t add_node(TSSymbol symbol, uint32_t start, uint32_t first_node) {
  if (progress.node_count == node_capacity) make_room();
  nodes[progress.node_count] = (Node){symbol, start, code_end, first_node};
  return progress.node_count++;
}

static inline void shift(TSSymbol symbol, TSStateId next) {
  uint32_t top = progress.depth++;
  states[top] = next;
  if (!builds_tree) return;
  code_end = progress.offset;
  entries[top].start = token_start;
  entries[top].first_node = entries[top].own_node = add_node(symbol, token_start, progress.node_count);
}

static inline void reduce(TSParseAction action) {
  TSSymbol symbol = action.reduce.symbol;
  uint32_t count = action.reduce.child_count, top = progress.depth - count;
  states[top] = look_up(states[top - 1], symbol);
  progress.depth = top + 1;
  if (!builds_tree) return;
  if (count == 0) entries[top].start = code_end, entries[top].first_node = progress.node_count;
  for (uint32_t child = 0; action.reduce.production_id != 0 && child < count; child++) {
    TSSymbol alias = ts_alias_sequences[action.reduce.production_id][child];
    if (alias) nodes[entries[top + child].own_node].symbol = alias;
  }
  entries[top].own_node = needs_node[symbol] ? add_node(symbol, entries[top].start, entries[top].first_node) : NONE;
}

// Takes one token, with the reductions before it.
__attribute__((noinline)) static enum Outcome take_token(void) {
  bool is_keyword;
  progress.state_before_token = states[progress.depth - 1];
  TSSymbol symbol = read_token(progress.state_before_token, &is_keyword);
  if (symbol == ts_builtin_sym_error) return HALTED;
  for (;;) {
    if (progress.depth == MAX_DEPTH) return TOO_DEEP;
    TSStateId state = states[progress.depth - 1];
    const TSParseActionEntry *actions = &ts_parse_actions[look_up(state, symbol)];
    if (actions->entry.count == 0) {
      // After the reductions, a word may turn out to be a name.
      if (!is_keyword || symbol == sym_identifier || is_reserved(state, symbol)) return HALTED;
      symbol = sym_identifier;
      continue;
    }
    // A second action can only be a shift that serves reuse in a repetition.
    TSParseAction action = actions[1].action;
    if (action.type == TSParseActionTypeReduce) {
      reduce(action);
    } else if (action.type == TSParseActionTypeShift) {
      progress.offset = token_end == NONE ? position : token_end;
      if (!action.shift.extra) shift(symbol, action.shift.state);
      return PAUSED;
    } else {
      return action.type == TSParseActionTypeAccept ? ACCEPTED : HALTED;
    }
  }
}

// Exports

// Makes room for a text. The caller writes it, and the first `depth` states.
EXPORT("begin") uint16_t *begin(uint32_t text_length, uint32_t depth, bool wants_tree) {
  uint16_t *buffer = (uint16_t *)&__heap_base;
  nodes = (Node *)(((uintptr_t)(buffer + text_length + 1) + 15) & ~(uintptr_t)15);
  grow_to((uintptr_t)nodes);
  buffer[text_length] = 0;
  text = buffer;
  length = text_length;
  position = node_capacity = code_end = 0;
  builds_tree = wants_tree;
  memset(&progress, 0, sizeof progress);
  progress.depth = depth;
  scanner = (Scanner){0};
  if (!needs_node[sym_source_file]) find_rules_with_nodes();
  return buffer;
}

// Pauses after the first token that ends at `until` or later.
EXPORT("run") enum Outcome run(uint32_t until) {
  enum Outcome outcome;
  do outcome = take_token();
  while (outcome == PAUSED && progress.offset < until);
  restart_at(progress.offset);
  return outcome;
}

// Drops hidden nodes and puts parents first. It goes from the last node back, and writes a parent once its first
// descendant is written. The parents that wait for that are stacked after the finished tree.
EXPORT("finish") Node *finish(void) {
  uint32_t count = 0, waiting = 0;
  for (uint32_t index = 0; index < progress.node_count; index++) {
    count += ts_symbol_metadata[nodes[index].symbol].visible;
  }
  Node *tree = nodes + progress.node_count;
  struct Parent {
    uint32_t index, next;
  } *parents = (struct Parent *)(tree + count);
  grow_to((uintptr_t)(parents + count));
  for (uint32_t index = progress.node_count, unwritten = count; index-- > 0;) {
    if (ts_symbol_metadata[nodes[index].symbol].visible) parents[waiting++] = (struct Parent){index, unwritten};
    for (; waiting > 0 && nodes[parents[waiting - 1].index].link == index; waiting--) {
      Node node = nodes[parents[waiting - 1].index];
      tree[--unwritten] = (Node){node.symbol, node.start, node.end, parents[waiting - 1].next};
    }
  }
  progress.node_count = count;
  return tree;
}

EXPORT("progress") void *get_progress(void) { return &progress; }
EXPORT("states") TSStateId *get_states(void) { return states; }
EXPORT("symbolCount") uint32_t get_symbol_count(void) { return SYMBOL_COUNT + ALIAS_COUNT; }
EXPORT("symbolName") const char *get_symbol_name(TSSymbol symbol) { return ts_symbol_names[symbol]; }
EXPORT("isNamed") bool get_is_named(TSSymbol symbol) { return ts_symbol_metadata[symbol].named; }
EXPORT("mayFollow") bool may_follow(TSStateId state, TSSymbol symbol) {
  return symbol < SYMBOL_COUNT && look_up(state, symbol);
}
