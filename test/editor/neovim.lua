-- Runs after the configuration from the docs, presses its keys, and prints what Neovim shows as JSON.
local function await(what, read)
  local value
  assert(vim.wait(60000, function() value = read(); return value end, 50), 'no ' .. what)
  return value
end

local function floating_text()
  for _, window in ipairs(vim.api.nvim_list_wins()) do
    if vim.api.nvim_win_get_config(window).relative ~= '' then
      return table.concat(vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(window), 0, -1, false), '\n')
    end
  end
end

local function explore()
  vim.cmd('edit Stock.Reports.pas')
  local rules = await('diagnostics', function()
    local found = vim.tbl_map(function(diagnostic) return diagnostic.code end, vim.diagnostic.get(0))
    return vim.tbl_contains(found, 'not-precedence') and found
  end)
  vim.fn.search('Cents')
  vim.cmd('normal K')
  local hover = await('hover', floating_text)
  vim.cmd('normal gd')
  local definition = await('definition', function()
    return vim.fn.expand('%:t') == 'Stock.Items.pas' and vim.trim(vim.fn.getline('.'))
  end)
  return { rules = rules, hover = hover, definition = definition }
end

local succeeded, result = pcall(explore)
io.stdout:write(vim.json.encode(result))
vim.cmd(succeeded and 'qall!' or 'cquit')
