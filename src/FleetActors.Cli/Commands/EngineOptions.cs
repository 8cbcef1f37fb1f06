using System.CommandLine;
using FleetActors.Engine;

namespace FleetActors.Cli;

/// <summary>The flags that say where a simulation runs. None of them changes a result.</summary>
internal sealed class EngineOptions
{
    private const int MostThreads = 1024;

    private readonly Option<int?> threads =
        new("--threads") { Description = "The most threads that simulate. Without it, one a core.", HelpName = "N" };

    public EngineOptions(Command command)
    {
        threads.Validators.Add(given =>
        {
            if (given.Tokens is [var token] && int.TryParse(token.Value, out var count) && count is < 1 or > MostThreads)
            {
                given.AddError($"--threads must be from 1 to {MostThreads}.");
            }
        });
        command.Add(threads);
    }

    public IEngine Open(ParseResult line) => new LocalEngine(line.GetValue(threads) ?? Math.Min(Environment.ProcessorCount, MostThreads));
}
