# Checks the vessel files, shows which freeboards moved, builds the register, and publishes it from main.
#
# In the repository's settings, under Pages, choose GitHub Actions as the source.
# requirements.txt says where pip finds loadline-register. The Actions variable LOADLINE_SOURCE, if set, overrides it.
name: Register

on:
  push:
    branches: [main]
    paths: ["register.y*ml", "vessels/**", "templates/**", "**.md", "**.whl", .github/workflows/register.yml,
            "**.csv", "**.tsv", "**.txt", "**.xlsx", "**.stl", "**.obj", "**.gf", "**.gf1", "**.igs", "**.iges", "**.stp", "**.step", "**.gz"]
  pull_request:
    paths: ["register.y*ml", "vessels/**", "templates/**", "**.md", "**.whl", .github/workflows/register.yml,
            "**.csv", "**.tsv", "**.txt", "**.xlsx", "**.stl", "**.obj", "**.gf", "**.gf1", "**.igs", "**.iges", "**.stp", "**.step", "**.gz"]
  workflow_dispatch:

permissions:
  contents: read
  # To find the run that last published the site.
  actions: read

# One run at a time for a branch, so that an older build cannot be published over a newer one.
concurrency: register-${{ github.ref }}

defaults:
  run:
    shell: bash

jobs:
  build:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0
          persist-credentials: false

      - uses: actions/setup-python@v6
        with:
          python-version: "3.12"

      - name: Install Pango and fonts
        run: |
          sudo apt-get update -qq
          sudo apt-get install -y -qq libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 fonts-noto-core fonts-wqy-microhei

      - name: Install loadline-register
        id: install
        env:
          SOURCE: ${{ vars.LOADLINE_SOURCE }}
        run: |
          # The program's own repository installs itself.
          if [ -z "$SOURCE" ] && grep -qs '^name = "loadline-register"' pyproject.toml; then
            SOURCE=.
          fi
          # pip would look for a bare name on PyPI, where anyone could publish under it.
          if [[ "$SOURCE" == . || "$SOURCE" == */* || "$SOURCE" == *.whl ]]; then
            python -m pip install --quiet -- "$SOURCE"
          elif [ -z "$SOURCE" ] && grep -qsiE '^[^#]*(loadline.register[^#]*(://|\.whl)|://[^#]*loadline.register)' requirements.txt; then
            python -m pip install --quiet -r requirements.txt
          else
            echo "::error::Write a git address or a wheel of loadline-register in requirements.txt, or in the Actions variable LOADLINE_SOURCE."
            exit 1
          fi

      - name: Check the vessel files
        run: loadline check vessels

      # Even if the check fails, and against what readers last saw: the push before this may never have been published.
      - name: Show which freeboards moved
        if: ${{ !cancelled() && steps.install.outcome == 'success' }}
        env:
          BASE: ${{ github.event.pull_request.base.sha || github.event.before }}
          EVENT: ${{ github.event_name }}
          GH_TOKEN: ${{ github.token }}
        run: |
          if [ -n "$GH_TOKEN" ] && [ "$EVENT" != pull_request ]; then
            published=$(gh run list --workflow register.yml --branch main --status success --limit 100 \
              --json event,headSha --jq 'map(select(.event != "pull_request"))[0].headSha // ""')
            if git rev-parse --verify --quiet "$published^{commit}" >/dev/null; then
              BASE=$published
            elif [ -n "$published" ]; then
              echo "::warning::The commit that was last published, $published, is no longer in the history."
            fi
          fi
          if git rev-parse --verify --quiet "$BASE^{commit}" >/dev/null; then
            loadline diff "$BASE" vessels --markdown | tee -a "$GITHUB_STEP_SUMMARY"
          else
            echo "There is no earlier revision to compare with." | tee -a "$GITHUB_STEP_SUMMARY"
          fi

      # The site holds its own cache, and the build renews whatever in it is out of date.
      - uses: actions/cache@v5
        with:
          path: site
          key: register-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: register-

      - name: Build the register
        run: loadline build vessels --out site

      # This leaves out hidden files, and so the cache.
      - uses: actions/upload-pages-artifact@v5
        with:
          path: site

  publish:
    if: github.ref == 'refs/heads/main' && github.event_name != 'pull_request'
    needs: build
    runs-on: ubuntu-24.04
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.pages.outputs.page_url }}
    steps:
      - id: pages
        uses: actions/deploy-pages@v5
