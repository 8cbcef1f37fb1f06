using System.Diagnostics.CodeAnalysis;

namespace FleetActors.Lab;

/// <summary>The events of a run tell of something that cannot happen in a warehouse.</summary>
internal sealed class AuditException(string rule, SimTime at) : Exception($"The audit failed at {at}: {rule}.")
{
    public string Rule => rule;

    public static void Require([DoesNotReturnIf(false)] bool holds, string rule, in SimEvent e)
    {
        if (!holds)
        {
            throw new AuditException(rule, e.Time);
        }
    }
}
