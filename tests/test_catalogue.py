"""The catalogue's short cuts give what a walk over all the entries gives, whatever was edited."""

from unittest.mock import patch

from hypothesis import given, settings
from hypothesis import strategies as st
from random_dictionaries import dictionaries, xml

from workbench.dix import pieces
from workbench.dix.catalogue import Catalogue
from workbench.dix.document import Document, Splice


def check(catalogue):
    document, listings = catalogue.document, catalogue.listings
    assert catalogue.entries() == [piece for piece in document.pieces if piece in listings]
    for lemma in {"", *(listing.lemma for listing in listings.values())}:
        assert list(catalogue.entries_called(lemma)) == [p for p in listings if listings[p].lemma == lemma]
    for name, users in catalogue.paradigm_users.items():
        assert catalogue.paradigm_reach(name) == len(catalogue.entries_reaching(users))
    for name, users in catalogue.tag_users.items():
        assert catalogue.tag_reach(name) == len(catalogue.entries_reaching(users))


@settings(max_examples=60)
@given(dictionaries().map(xml), st.data())
def test_indexes_follow_pieces_that_are_deleted_or_copied(text, data):
    with patch.object(pieces, "BLOCK_PIECES", 4):
        document = Document(text)
        catalogue = Catalogue.of(document)
        for _ in range(4):
            check(catalogue)
            old, new = (data.draw(st.sampled_from(list(document.pieces))) for _ in range(2))
            start = document.pieces.offset_of(old)
            end = start + data.draw(st.sampled_from([0, len(old.source)]))
            document.apply([Splice(start, end, data.draw(st.sampled_from(["", new.source])))])
        check(catalogue)
