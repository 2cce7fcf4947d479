import pytest
from driver import Tab, launch
from playwright.sync_api import sync_playwright

# As for someone who has left the simple view before. If a file touches its storage before it is parsed,
# Chromium often gives it one that no other tab shares and that no reload keeps.
ALL_CONTROLS = """addEventListener("DOMContentLoaded", () => {
    try { localStorage['hadronbox-preferences'] ??= 'version = 1\\nall_controls = true' } catch {}
})"""


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        yield launch(playwright)


@pytest.fixture
def open_tab(browser):
    """Opens tabs that share one profile. None may have thrown an error or asked for anything."""
    contexts = []
    tabs = []

    def open_one(fragment="", *, script=None, file=None, first_visit=False, **options):
        if not contexts:
            options = {"viewport": {"width": 1280, "height": 720}, "color_scheme": "dark", **options}
            contexts.append(browser.new_context(offline=True, **options))
            contexts[0].grant_permissions(["clipboard-read", "clipboard-write"])
            if not first_visit:
                contexts[0].add_init_script(ALL_CONTROLS)
        if script:
            contexts[0].add_init_script(script)

        tabs.append(Tab(contexts[0], fragment, *([file] if file else [])))
        return tabs[-1]

    yield open_one

    for context in contexts:
        context.close()
    for tab in tabs:
        assert tab.errors == []
        assert [url for url in tab.requests if not url.startswith(("file:", "blob:", "data:"))] == []
