// Connects VS Code to `wacc lsp`, and runs a file in a terminal.

import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";

let client: LanguageClient | undefined;

/** The program and its arguments for one of wacc's commands, as the settings have them. */
function wacc(name: string): { command: string; args: string[] } {
  const settings = vscode.workspace.getConfiguration("wacc");
  const edition = settings.get("edition", "");
  return { command: settings.get("path", "wacc"), args: edition === "" ? [name] : [name, `--edition=${edition}`] };
}

async function restartServer(): Promise<void> {
  await deactivate();
  client = new LanguageClient("wacc", "WACC", wacc("lsp"), { documentSelector: [{ language: "wacc" }] });
  await client.start().catch(() => {
    void vscode.window.showErrorMessage("wacc could not be started. Put it on the PATH, or set wacc.path.");
  });
}

async function runFile(): Promise<void> {
  const document = vscode.window.activeTextEditor?.document;
  if (document === undefined || document.isUntitled || (document.isDirty && !(await document.save()))) {
    void vscode.window.showErrorMessage("Save the file, and then run it.");
    return;
  }
  // No shell takes part, so nothing in the file's name can be taken for a command.
  const { command, args } = wacc("run");
  const execution = new vscode.ProcessExecution(command, [...args, document.fileName]);
  const scope = vscode.workspace.getWorkspaceFolder(document.uri) ?? vscode.TaskScope.Workspace;
  const task = new vscode.Task({ type: "process" }, scope, "run", "wacc", execution);
  task.presentationOptions = { clear: true, focus: true };
  await vscode.tasks.executeTask(task);
}

export function activate({ subscriptions }: vscode.ExtensionContext): Promise<void> {
  // One restart ends before the next begins.
  let started = restartServer();
  subscriptions.push(
    vscode.commands.registerCommand("wacc.run", runFile),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("wacc")) {
        started = started.then(restartServer, restartServer);
      }
    }),
  );
  return started;
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) {
    await client.dispose();
  }
}
