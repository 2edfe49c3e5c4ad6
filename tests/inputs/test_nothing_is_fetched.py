"""Reading follows no link, expands no entity, runs no macro and writes nowhere."""

import select
import socket

import pytest
from PIL import Image

from tests.support.books import LINKS, edited, parts_of, zipped
from tests.support.industry import TOTAL, industry
from tests.support.libreoffice import _convert, needs_libreoffice
from tests.support.workbooks import totals
from wastesheets.spreadsheet import libreoffice
from wastesheets.spreadsheet.load import load_book

RIGHT = pytest.approx(TOTAL)


@pytest.fixture
def address():
    """That of a listener of this test's own, which nothing may call."""
    with socket.create_server(("127.0.0.1", 0)) as listener:
        yield f"http://127.0.0.1:{listener.getsockname()[1]}"
        assert not select.select([listener], [], [], 0)[0]


def linked_to(target):
    parts = parts_of(industry({"Load!B8": ("=[1]Load!B8", 520_000)}))
    link = '<Relationship Id="rId99" Type="{}" Target="{}"{}/></Relationships>'.format
    listing = "xl/_rels/workbook.xml.rels"
    ours = link(f"{LINKS}/externalLink", "link.xml", "")
    parts[listing] = parts[listing].replace(b"</Relationships>", ours.encode())
    parts["xl/link.xml"] = "<externalLink/>"
    theirs = link(f"{LINKS}/externalLinkPath", target, ' TargetMode="External"')
    return zipped(parts | {"xl/_rels/link.xml.rels": f"<Relationships>{theirs}"})


def test_a_linked_workbook_is_not_opened(audit_of, saved, address):
    other = saved(industry({"Load!B8": 1}), "other.xlsx")
    for target in (other.as_uri(), f"{address}/other.xlsx"):
        assert totals(audit_of(linked_to(target)))["4D2 CH4"] == RIGHT


def test_a_formula_calls_no_service(audit_of, address):
    data = industry({"Load!B8": (f'=_xlfn.WEBSERVICE("{address}")', 520_000)})
    assert totals(audit_of(data))["4D2 CH4"] == RIGHT


@pytest.mark.parametrize("root", ["worksheet", "sst", "workbook", "Relationships"])
@pytest.mark.parametrize("encoding", ["UTF-8", "UTF-16"])
def test_no_entity_is_expanded(run, saved, address, root, encoding):
    private = saved(b"PRIVATE", "private.txt")
    entities = f'<!ENTITY a SYSTEM "{private.as_uri()}"><!ENTITY b SYSTEM "{address}">'
    data = edited(industry(), f"<{root} ", f'<!DOCTYPE x SYSTEM "{address}" [{entities}]><{root} ')
    parts = {
        name: xml.decode().replace("UTF-8", encoding).replace("Starch", "&a;&b;").encode(encoding)
        for name, xml in parts_of(data).items()
    }
    code, out, message = run("audit", saved(zipped(parts)))
    assert code == 2 and "PRIVATE" not in out + message
    assert "document type" in message


def test_a_name_inside_a_file_decides_no_path(run, saved, tmp_path, monkeypatch):
    (work := tmp_path / "a" / "b").mkdir(parents=True)
    monkeypatch.chdir(work)
    data = industry({"Net!H9": 7, "Load!A10": "../../label.txt"})
    data = edited(data, 'name="Net"', 'name="../tab"')
    book = saved(zipped(parts_of(data) | {"../part.txt": "x", str(tmp_path / "part.txt"): "x"}))
    run("audit", book, "--report", "r.html", "--annotate", "m.xlsx")
    run("repair", book, "-o", "r.xlsx")
    run("extract", book, "-o", "e.yaml")
    written = {path for path in tmp_path.rglob("*") if path.is_file()} - {book}
    assert written == {work / name for name in ("r.html", "m.xlsx", "r.xlsx", "e.yaml")}


def with_a_macro_and_links(ods, witness, address, image):
    parts = parts_of(ods)
    script = "vnd.sun.star.script:Standard.M.Main?language=Basic&amp;location=document"
    event = (
        '<office:scripts><office:event-listeners><script:event-listener xlink:type="simple" '
        f'script:language="ooo:script" script:event-name="dom:load" xlink:href="{script}"/>'
        "</office:event-listeners></office:scripts>"
    )
    source = f'<table:table-source xlink:type="simple" xlink:href="{address}/a.ods"/>'
    service = f"of:=COM.MICROSOFT.WEBSERVICE(&quot;{address}&quot;)"
    picture = (
        '<table:shapes><draw:frame svg:width="1cm" svg:height="1cm"><draw:image xlink:type="simple"'
        f' xlink:href="{image}" xlink:show="embed"/></draw:frame></table:shapes>'
    )
    tab = (
        f'<table:table table:name="Linked">{source}{picture}<table:table-row>'
        f'<table:table-cell table:formula="{service}"/></table:table-row></table:table>'
    )
    content = parts["content.xml"].decode()
    assert "<office:scripts/>" in content
    content = content.replace("<office:scripts/>", event)
    before, end, after = content.rpartition("</table:table>")
    library = 'xmlns:library="http://openoffice.org/2000/library"'
    macro = {
        "Basic/script-lc.xml": f"<library:libraries {library}>"
        '<library:library library:name="Standard" library:link="false"/></library:libraries>',
        "Basic/Standard/script-lb.xml": f'<library:library {library} library:name="Standard">'
        '<library:element library:name="M"/></library:library>',
        "Basic/Standard/M.xml": '<script:module xmlns:script="http://openoffice.org/2000/script" '
        f'script:name="M" script:language="StarBasic">Sub Main\nMkDir "{witness.as_uri()}"\n'
        "End Sub</script:module>",
    }
    entry = '<manifest:file-entry manifest:full-path="{}" manifest:media-type="text/xml"/>'.format
    closing = "</manifest:manifest>"
    manifest = parts["META-INF/manifest.xml"].decode()
    parts["META-INF/manifest.xml"] = manifest.replace(closing, "".join(map(entry, macro)) + closing)
    return zipped(parts | macro | {"content.xml": before + end + tab + after})


@pytest.fixture(scope="module")
def ods(tmp_path_factory):
    (book := tmp_path_factory.mktemp("ods") / "a.xlsx").write_bytes(industry())
    return _convert([book], book.parent, "ods")[0].read_bytes()


@pytest.mark.slow
@needs_libreoffice
def test_libreoffice_runs_no_macro_and_opens_no_connection(ods, tmp_path, address):
    data = with_a_macro_and_links(ods, tmp_path / "ran", address, f"{address}/a.png")
    assert "Linked" in load_book(libreoffice.to_xlsx(data, ".ods"), "a").tabs
    assert not (tmp_path / "ran").exists()


@needs_libreoffice
def test_a_linked_picture_is_not_taken_into_a_copy(ods, tmp_path, address):
    Image.new("RGB", (2, 2)).save(private := tmp_path / "private.png")
    book = load_book(with_a_macro_and_links(ods, tmp_path / "ran", address, private.as_uri()), "a")
    assert [part for part in parts_of(book.converted) if "media" in part] == []
