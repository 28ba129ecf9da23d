import { spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from "vscode-jsonrpc/node";
import { onTestFinished } from "vitest";
import { CHECKOUT } from "./disk.js";

const SERVER = path.join(CHECKOUT, "node_modules/vscode-langservers-extracted/bin/vscode-eslint-language-server");

/** Starts the ESLint language server on a folder, and talks to it as an editor does. It stops with the test. */
export async function openEditor(root) {
  const rootUri = pathToFileURL(root).href;
  // Under CI=true, which no editor sets, typescript-eslint expects one run and does not see edits.
  const env = { ...process.env, CI: undefined };
  const server = spawn(process.execPath, [SERVER, "--stdio"], { cwd: root, env, stdio: ["pipe", "pipe", "inherit"] });
  const client = createMessageConnection(new StreamMessageReader(server.stdout), new StreamMessageWriter(server.stdin));
  onTestFinished(() => {
    client.dispose();
    server.kill();
  });

  const settings = {
    validate: "on",
    run: "onType",
    nodePath: path.join(CHECKOUT, "node_modules"),
    workspaceFolder: { uri: rootUri, name: "shop" },
    experimental: {},
    problems: {},
    rulesCustomizations: [],
    codeAction: { disableRuleComment: { enable: false }, showDocumentation: { enable: true } },
  };
  client.onRequest("workspace/configuration", ({ items }) => items.map(() => settings));
  client.onRequest(() => null);
  client.listen();
  const capabilities = { workspace: { configuration: true } };
  await client.sendRequest("initialize", { processId: process.pid, rootUri, capabilities });
  await client.sendNotification("initialized", {});

  return { open: (name) => openDocument(client, path.join(root, name)) };
}

async function openDocument(client, file) {
  const uri = pathToFileURL(file).href;
  let [text, version] = [fs.readFileSync(file, "utf8"), 1];
  await client.sendNotification("textDocument/didOpen", {
    textDocument: { uri, languageId: "typescript", version, text },
  });

  const offsetOf = ({ line, character }) => [...text.split("\n").slice(0, line), ""].join("\n").length + character;

  /** Runs a code action, and returns the request that the server sends back for it. */
  async function act(diagnostic, isWanted, method, answer) {
    const actions = await client.sendRequest("textDocument/codeAction", {
      textDocument: { uri },
      range: diagnostic.range,
      context: { diagnostics: [diagnostic] },
    });
    const request = new Promise((resolve) => {
      client.onRequest(method, (params) => {
        resolve(params);
        return answer;
      });
    });
    await client.sendRequest("workspace/executeCommand", actions.find(({ command }) => isWanted(command)).command);
    return request;
  }

  const document = {
    text: () => text,
    textAt: ({ start, end }) => text.slice(offsetOf(start), offsetOf(end)),
    diagnostics: async () => (await client.sendRequest("textDocument/diagnostic", { textDocument: { uri } })).items,
    /** Changes the buffer without saving it. */
    async type(newText) {
      text = newText;
      const textDocument = { uri, version: ++version };
      await client.sendNotification("textDocument/didChange", { textDocument, contentChanges: [{ text }] });
    },
    async applySuggestion(diagnostic) {
      const isSuggestion = ({ command }) => command === "eslint.applySuggestion";
      const { edit } = await act(diagnostic, isSuggestion, "workspace/applyEdit", { applied: true });
      const [{ range, newText }] = edit.changes?.[uri] ?? edit.documentChanges[0].edits;
      await document.type(text.slice(0, offsetOf(range.start)) + newText + text.slice(offsetOf(range.end)));
    },
    async documentationUrl(diagnostic) {
      const isLink = ({ command }) => command === "eslint.openRuleDoc";
      return (await act(diagnostic, isLink, "eslint/openDoc", {})).url;
    },
  };
  return document;
}
