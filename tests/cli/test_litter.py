"""What is in the inbox and is not a user's table moves no figure."""
import threading

from harness import one
from ships import ECONOMY, log, rows

MARCH = log(rows("2025-03-01", (31, ECONOMY)))
LITTER = ["#recycle/a.csv", "@Recycle/a.csv", "$RECYCLE.BIN/a.csv", "@eaDir/log.csv@SynoEAStream", "log.csv.crdownload", "4F2A1C00",
          "log.bak", "log (conflicted copy 2025-04-01).csv", "log (конфликтующая копия).csv", "log.sync-conflict-20250401.csv"]


def test_litter_supersedes_nothing_and_blocks_no_closing(alfa):
    alfa.send("20250401/log.csv", MARCH)
    for number, name in enumerate(LITTER):
        alfa.write(f"inbox/{name}", MARCH.replace(",336,", f",{300 + number},"))
    assert "Nothing new" in alfa("import").stdout
    assert alfa.total("2025-03")["miles"] == 31 * 336
    alfa("close", "2025-03")


def test_a_scan_is_noted_and_blocks_nothing_but_an_archive_is_refused(alfa):
    alfa.write("inbox/log.csv", MARCH)
    assert "a document or a picture" in alfa.send("Scan 1.PDF", b"%PDF-1.4").stdout
    alfa.write("inbox/photo.jpg", b"\xFF\xD8\xFF")
    alfa("close", "2025-03")
    assert "archive" in alfa.send("logs.rar", b"Rar!\x1A", status=1).stderr


def test_a_growing_file_waits(alfa):
    path, done = alfa.write("inbox/log.csv", MARCH), threading.Event()

    def grow():
        while not done.wait(0.01):
            with path.open("a") as file:
                file.write("\n")

    thread = threading.Thread(target=grow)
    thread.start()
    try:
        result = one(alfa.table("import"), kind="file")["result"]
    finally:
        done.set()
        thread.join()
    assert result == "still being written: waits"
    assert one(alfa.table("import"), kind="file")["result"] == "imported"
