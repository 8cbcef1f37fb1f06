using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace FleetActors.Cli;

/// <param name="Arguments">What follows "fleetsim".</param>
internal sealed record Example(string Purpose, string Arguments);

/// <summary>A command whose help ends with examples.</summary>
internal interface IHasExamples
{
    Example[] Examples { get; }
}

/// <summary>The stock help, and then the command's examples, in a form that can be pasted into a shell.</summary>
internal sealed class ExampleHelp(HelpAction stock) : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public static void AddTo(RootCommand root)
    {
        var help = root.Options.OfType<HelpOption>().Single();
        help.Action = new ExampleHelp((HelpAction)help.Action!);
    }

    public override int Invoke(ParseResult parseResult)
    {
        var code = stock.Invoke(parseResult);
        if (parseResult.CommandResult.Command is IHasExamples command)
        {
            var examples = command.Examples.Select(example => $"  # {example.Purpose}\n  fleetsim {example.Arguments}\n");
            parseResult.InvocationConfiguration.Output.Write($"Examples:\n{string.Join('\n', examples)}");
        }

        return code;
    }
}
