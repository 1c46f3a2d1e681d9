"""Pages as a browser has them."""
import subprocess
from html.parser import HTMLParser
from pathlib import Path
from urllib.parse import unquote


class Page(HTMLParser):
    def __init__(self, markup):
        super().__init__()
        self.tags, self.text, self.in_style = [], "", False
        self.feed(markup)

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))
        self.in_style = tag == "style"

    def handle_data(self, data):
        self.text += "" if self.in_style else data + " "

    def values(self, attribute):
        return [attributes[attribute] for _, attributes in self.tags if attribute in attributes]


def read(path):
    return Page(Path(path).read_text("utf-8"))


def browse(path):
    return Page(subprocess.run(["chromium", "--headless", "--no-sandbox", "--disable-gpu", "--disable-background-networking", f"--user-data-dir={path.parents[1]}/../browser",
                                "--dump-dom", path.as_uri()], capture_output=True, encoding="utf-8", timeout=120, check=True).stdout)


def crawl(front):
    """Every file that can be reached from the page. A broken link fails."""
    reached, waiting = set(), [front]
    while waiting:
        path = waiting.pop().resolve()
        assert path.is_file(), path
        if path not in reached and path.suffix == ".html":
            page = read(path)
            assert not {"script", "link", "img", "iframe"} & {tag for tag, _ in page.tags}, path
            assert {link[1:] for link in page.values("href") if link[0] == "#"} <= set(page.values("id"))
            waiting += [path.parent / unquote(link) for link in page.values("href") if link[0] != "#"]
        reached.add(path)
    return reached
