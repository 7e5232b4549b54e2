from workbench.gui import main

main()
