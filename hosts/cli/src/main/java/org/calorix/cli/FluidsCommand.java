package org.calorix.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

@Command(name = "fluids", description = "List a name from each family of fluids.")
final class FluidsCommand implements Runnable {
  @ParentCommand private Main main;

  @Override
  public void run() {
    main.calorix().fluidNames().forEach(name -> main.out().print(name + "\n"));
  }
}
