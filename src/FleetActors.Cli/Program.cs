using System.CommandLine;
using FleetActors.Cli;
using Serilog;
using Serilog.Events;

Log.Logger = new LoggerConfiguration()
    .MinimumLevel.Warning()
    .WriteTo.Console(standardErrorFromLevel: LogEventLevel.Verbose, formatProvider: null)
    .CreateLogger();

var fleetsim = new FleetsimCommand();

try
{
    var line = fleetsim.Parse(args is [] ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
    if (line.Errors.Count > 0)
    {
        var help = line.CommandResult.Command == fleetsim ? "--help" : line.CommandResult.Command.Name + " --help";
        throw new BadInputException($"{string.Join('\n', line.Errors.Select(error => error.Message))}\nSee: fleetsim {help}");
    }

    return line.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
}
catch (Exception failure)
{
    return ExitCodes.Report(failure);
}
