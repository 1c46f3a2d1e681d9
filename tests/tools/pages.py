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
    reached, waiting, ids, places = set(), [front], {}, set()
    while waiting:
        path = waiting.pop().resolve()
        assert path.is_file(), path
        if path not in reached and path.suffix == ".html":
            page = read(path)
            assert not {"script", "link", "img", "iframe"} & {tag for tag, _ in page.tags}, path
            ids[path] = set(page.values("id"))
            for link in page.values("href"):
                name, _, place = link.partition("#")
                waiting.append((path.parent / unquote(name)).resolve() if name else path)
                places |= {(waiting[-1], place)} if place else set()
        reached.add(path)
    assert not {(path, place) for path, place in places if place not in ids[path]}
    return reached
