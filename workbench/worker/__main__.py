"""The background process behind a window or a job."""

from workbench.processes import become_helper, tell_parent


def main() -> None:
    inbox = become_helper()
    from workbench.worker.server import Server  # only now: its constants are in the window's language

    Server(inbox, tell_parent).serve()


if __name__ == "__main__":
    main()
