"""Choose the language of the interface, and load its translations into Qt."""

import os

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from workbench import messages
from workbench.gui import settings
from workbench.shipped import TRANSLATIONS

ENGLISH = "en"


def offered() -> list[str]:
    return [ENGLISH, *sorted(path.stem for path in TRANSLATIONS.glob("*.qm"))]


def own_name(code: str) -> str:
    """What the speakers of a language call it."""
    if code == ENGLISH:
        return "English"  # untranslated
    return QLocale(code).nativeLanguageName().split()[0].capitalize()  # without the country


def chosen() -> str:
    """By the environment, the settings or the system, in that order."""
    wishes = [os.environ.get(messages.LANGUAGE_VARIABLE, ""), settings.recall("language", "")]
    wishes += [tag.split("-")[0] for tag in QLocale.system().uiLanguages()]
    return next((code for code in wishes if code in offered()), ENGLISH)


def install(application: QCoreApplication, code: str) -> None:
    os.environ[messages.LANGUAGE_VARIABLE] = code  # for the workers
    if code == ENGLISH:
        return
    own, standard = QTranslator(application), QTranslator(application)
    own.load(str(TRANSLATIONS / f"{code}.qm"))
    standard.load(f"qtbase_{code}", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath))
    application.installTranslator(standard)
    application.installTranslator(own)
    messages.use(lambda text, sense, count: own.translate(messages.CONTEXT, text, sense, count) or "")
