"""Times pages in headless Chromium, which is kept to loopback. bench/run uses it."""
import functools
import http.server
import json
import queue
import shutil
import subprocess
import sys
import threading
from dataclasses import dataclass
from pathlib import Path

# Each runs the program of its page, and calls done with what that printed. A site's time includes compiling its Wasm.
RUN_SITE = """
page.prepare.push(() => { began = performance.now(); });
page.onEnd.push(() => done(document.getElementById("console").textContent));
"""
RUN_ORIGINAL = """
const lines = [];
print = (line) => { lines.push(line + "\\n"); };
onload = () => { began = performance.now(); bbInit(); bbMain(); done(lines.join("")); };
"""
# The reply to a result is the address of the next page.
REPORT = """
let began;
async function done(output) {
  const body = JSON.stringify({ seconds: (performance.now() - began) / 1000, output });
  location.replace(await (await fetch("/result", { method: "POST", body })).text());
}
"""
PATIENCE_SECONDS = 120


@dataclass(frozen=True)
class Result:
    """The output is None if the page did not end."""
    seconds: float
    output: str


class Chromium:
    """Serves a folder, and runs pages that lie in it."""

    def __init__(self, folder: Path):
        if not shutil.which("chromium"):
            sys.exit("the web benchmarks need chromium")
        self.folder = folder
        self.pages, self.results = pages, results = queue.Queue(), queue.Queue()

        class Handler(http.server.SimpleHTTPRequestHandler):
            def do_POST(self):
                results.put(Result(**json.loads(self.rfile.read(int(self.headers["Content-Length"])))))
                address = pages.get()
                self.send_response(200)
                self.end_headers()
                self.wfile.write(address.encode())

            def log_message(self, *_):
                pass

        self.server = http.server.ThreadingHTTPServer(("127.0.0.1", 0), functools.partial(Handler, directory=folder))
        threading.Thread(target=self.server.serve_forever, daemon=True).start()
        self.process = None
        self.count = 0

    def run(self, site: Path, script: str) -> Result:
        """Each run has a copy of its own, so that the browser has no compiled code of it."""
        self.count += 1
        copy = shutil.copytree(site, self.folder / f"run{self.count}")
        with open(copy / "index.html", "a", encoding="utf-8") as page:
            page.write(f"<script>{REPORT}{script}</script>")
        for code in copy.glob("*.js"):
            with open(code, "a", encoding="utf-8") as text:
                text.write(f"// {self.count}\n")
        address = f"http://127.0.0.1:{self.server.server_port}/{copy.name}/"
        if self.process:
            self.pages.put(address)
        else:
            self.process = subprocess.Popen(
                ["chromium", "--headless", "--no-sandbox", "--disable-gpu", "--no-first-run", "--no-proxy-server",
                 "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--disable-background-networking",
                 "--disable-component-update", "--disable-features=BackForwardCache", "--remote-debugging-port=0",
                 f"--user-data-dir={self.folder / 'profile'}", address],
                stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        try:
            return self.results.get(timeout=PATIENCE_SECONDS)
        except queue.Empty:
            self.stop()
            return Result(PATIENCE_SECONDS, None)

    def stop(self) -> None:
        if self.process:
            self.process.terminate()
            self.process.wait()
            self.process = None

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.stop()
        self.server.shutdown()
