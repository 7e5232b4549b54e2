"""A corpus's counts in Add word and in inflection tables."""

from contextlib import closing

from test_add_word import words

from workbench.corpus.index import IndexWriter


def give_corpus(user, path, counts):
    with closing(IndexWriter(str(path))) as writer:
        writer.finish(counts)
    corpus = user.window.session.corpus
    corpus.index = str(path)
    corpus.changed.emit()


def test_add_word_ranks_by_the_corpus_and_says_what_it_found(editing, tmp_path):
    user = editing(words("fez", "quiz", "topaz"))
    user.press("Ctrl+D")
    user.type("maiz")
    user.sees(lambda: user.column("offers", "Forms"), ["maiz, maizs", "maiz, maices"])
    give_corpus(user, tmp_path / "index", {"maiz": 1200, "Maiz": 3, "maices": 70})
    user.sees(lambda: user.column("offers", "Forms"), ["maiz, maices", "maiz, maizs"])
    assert user.column("offers", "In the corpus") == ["2 of 2 forms", "1 of 2 forms"]
    user.sees(lambda: user.sheet("new-forms")[1][1:], ["maiz ×1,203", "maices ×70"])


def test_a_table_marks_a_cell_never_seen_and_follows_the_corpus(editing, tmp_path):
    user = editing()
    user.show("paradigms")
    option = user.widget("paradigm-table").parent().counts_option
    assert not option.isEnabled()
    give_corpus(user, tmp_path / "one", {"cat": 2})
    option.trigger()
    user.sees(lambda: user.sheet("paradigm-table")[1][1:], ["cat ×2", "○ cats"])
    assert "○ 1 never seen" in user.words()
    give_corpus(user, tmp_path / "two", {"cat": 5, "cats": 1})
    user.sees(lambda: user.sheet("paradigm-table")[1][1:], ["cat ×5", "cats ×1"])
    option.trigger()
    assert user.sheet("paradigm-table")[1][1:] == ["cat", "cats"]


def test_a_lost_index_is_named_and_words_can_still_be_added(editing, tmp_path):
    user = editing(words("cat"))
    user.window.session.corpus.index = str(tmp_path / "gone")
    user.press("Ctrl+D")
    user.type("dog")
    user.wait(lambda: "read the corpus again" in user.words())
    user.press("Return")
    user.wait(lambda: 'lm="dog"' in user.text)
