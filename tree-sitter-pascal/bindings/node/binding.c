// Hands the parser's tables to the `tree-sitter` package, through Node-API alone.
#include <node_api.h>
#include <stddef.h>

typedef struct TSLanguage TSLanguage;

const TSLanguage *tree_sitter_pascal(void);

// The `tree-sitter` package accepts a language only under this tag.
static const napi_type_tag language_tag = {0x8AF2E5212AD58ABF, 0xD5006CAD83ABBA16};

NAPI_MODULE_INIT() {
  napi_value language;
  if (napi_create_external(env, (void *)tree_sitter_pascal(), NULL, NULL, &language) != napi_ok ||
      napi_type_tag_object(env, language, &language_tag) != napi_ok ||
      napi_set_named_property(env, exports, "language", language) != napi_ok) {
    napi_throw_error(env, NULL, "The Pascal grammar could not be loaded.");
    return NULL;
  }
  return exports;
}
