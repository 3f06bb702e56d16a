from irrviz.cli.main import main

main()
