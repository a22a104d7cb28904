const { language } = require('../../build/Release/tree_sitter_pascal.node');

module.exports = { name: 'pascal', language, nodeTypeInfo: require('../../src/node-types.json') };
