-- Presses the manual's keys to mend, rename and format the open file, then saves it.

local function await(what, condition)
  assert(vim.wait(30000, condition, 10), "never saw " .. what)
end

local function press(keys, what, line, pattern)
  vim.cmd("normal " .. keys)
  await(what, function() return vim.fn.getline(line):match(pattern) ~= nil end)
end

vim.ui.select = function(items, _, choose) choose(items[1]) end
vim.ui.input = function(_, answer) answer("sum") end

local succeeded, failure = pcall(function()
  await("the error", function() return #vim.diagnostic.get(0) == 1 end)
  press("3G$gra", "the fix", 3, "exit total")
  await("the error go", function() return #vim.diagnostic.get(0) == 0 end)
  vim.cmd("normal gd")
  await("the definition", function() return vim.fn.line(".") == 2 end)
  press("grn", "the new name", 3, "exit sum")
  press("grf", "the layout", 2, "^  int")
  vim.cmd("write")
end)
if not succeeded then
  io.stderr:write(failure)
  vim.cmd("cquit")
end
vim.cmd("quit")
