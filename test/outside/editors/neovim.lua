-- A short session in Neovim, on k4.fvsg.

local function wait_for(text, read)
  local seen
  local found = vim.wait(30000, function()
    seen = read()
    return seen:find(text, 1, true) ~= nil
  end, 300)
  io.stdout:write(seen, '\n')
  if not found then vim.cmd('cquit') end
end

local function hover()
  local answers = vim.lsp.buf_request_sync(0, 'textDocument/hover', vim.lsp.util.make_position_params())
  return vim.inspect(answers)
end

local function lenses()
  return vim.inspect(vim.tbl_map(function(lens) return lens.command.title end, vim.lsp.codelens.get(0)))
end

vim.api.nvim_win_set_cursor(0, { 1, 8 })
wait_for('LP = 4/3', lenses)
wait_for('x = 1/3', hover)
vim.api.nvim_buf_set_lines(0, 1, 1, false, { 'aa -- aa' })
wait_for('x = 1**', hover)
wait_for('LP = 2', lenses)

vim.ui.select = function(options, _, choose)
  choose(vim.tbl_filter(function(option) return option.lens.command.title == 'Exact' end, options)[1])
end
vim.cmd([[normal \r]])
wait_for('cost 2', function() return vim.fn.execute('messages') end)

vim.api.nvim_buf_set_lines(0, 2, 2, false, { 'aa -> bb' })
wait_for('two hyphens', function() return vim.inspect(vim.diagnostic.get(0)) end)
vim.cmd('quitall!')
