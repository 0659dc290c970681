-- Edits a small project through Neovim's own client, and exits with 1 at the first wrong answer.

local function expect(what, actual, wanted)
  if not vim.deep_equal(actual, wanted) then
    error(what .. ": expected " .. vim.inspect(wanted) .. ", but got " .. vim.inspect(actual), 0)
  end
  io.stdout:write("ok: " .. what .. "\n")
end

local function await(what, condition, seconds)
  expect(what, vim.wait(1000 * (seconds or 20), condition, 20), true)
end

local function set_line(number, text)
  vim.api.nvim_buf_set_lines(0, number - 1, number, true, { text })
end

local function move_to(line, word)
  vim.api.nvim_win_set_cursor(0, { line, vim.fn.getline(line):find(word, 1, true) - 1 })
end

local function ask(method, more)
  local params = vim.tbl_extend("force", vim.lsp.util.make_position_params(0, "utf-16"), more or {})
  local _, answer = next(assert(vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, 60000)))
  return assert(answer.result, vim.inspect(answer))
end

local function each(list, key)
  return vim.tbl_map(function(item) return item[key] end, list)
end

local function test()
  vim.fn.writefile({ "Class Ship", "\t' In knots.", "\tField speed:Int", "\tMethod Turn(by:Float)", "\tEnd", "End" },
    "ship.monkey")
  vim.fn.writefile({ "Import ship\r", "Function Main()\r", "\tLocal boat:=New Ship\r", '\tPrint "😀"+boat.sped\r',
    "\t\r", "End\r" }, "main.monkey")
  vim.cmd("edit main.monkey")

  -- This wait may include the building of the tool.
  await("an error is shown", function() return #vim.diagnostic.get(0) == 1 end, 300)
  local problem = vim.diagnostic.get(0)[1]
  expect("its place", vim.fn.getline(problem.lnum + 1):sub(problem.col + 1, problem.end_col), "sped")

  move_to(4, "sped")
  local range = vim.lsp.util.make_range_params(0, "utf-16").range
  vim.lsp.util.apply_workspace_edit(ask("codeAction", { range = range, context = { diagnostics = {} } })[1].edit, "utf-16")
  expect("a quick fix", vim.fn.getline(4), '\tPrint "😀"+boat.speed')
  await("the error goes", function() return #vim.diagnostic.get(0) == 0 end)

  expect("hover", ask("hover").contents.value, "```monkey\nField Ship.speed:Int\n```\nIn knots.")
  expect("references", #ask("references", { context = { includeDeclaration = true } }), 2)
  expect("outline", each(ask("documentSymbol"), "name"), { "Main" })

  set_line(5, "\tboat. ")
  move_to(5, " ")
  expect("completion", each(ask("completion").items, "label"), { "speed", "Turn" })
  set_line(5, "\tboat.Turn( ")
  move_to(5, " ")
  expect("signature help", each(ask("signatureHelp").signatures, "label"), { "Turn:Int(by:Float)" })
  set_line(5, "")

  move_to(4, "speed")
  vim.lsp.buf.rename("pace")
  await("rename", function() return vim.fn.getline(4) == '\tPrint "😀"+boat.pace' end)
  -- Neovim takes a moment to send the change to the other file.
  await("the new name is known", function() return #ask("definition") == 1 end)
  vim.lsp.buf.definition()
  await("definition", function() return vim.fn.expand("%:t") == "ship.monkey" end)
  expect("the renamed field", vim.fn.getline("."), "\tField pace:Int")

  vim.cmd("wall")
  vim.fn.system({ "monkeyc", "check", "main.monkey" })
  expect("the saved program is sound", vim.v.shell_error, 0)
end

local passed, failure = pcall(test)
if not passed then
  io.stderr:write(tostring(failure) .. "\n")
end
vim.cmd(passed and "qall!" or "cquit")
