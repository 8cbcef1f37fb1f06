namespace FleetActors.Engine;

/// <summary>
/// Keeps a node in step with the others. In each round every pair swaps one batch, from which all work out the same table
/// of when each node next has work. A node then runs until the first of the others could affect it.
/// </summary>
internal sealed class Barrier(SessionChannel channel, Node node, Scenario scenario, int nodes)
{
    private readonly RegionMap map = new(scenario);
    private readonly int[] others = [.. Enumerable.Range(0, nodes).Where(seat => seat != channel.Seat)];
    private readonly List<Letter>[] batches = [.. Enumerable.Range(0, nodes).Select(_ => new List<Letter>())];
    private SimTime[]? earliest;

    /// <summary>Returns when any node next has work.</summary>
    public SimTime Advance(SimTime until)
    {
        for (earliest ??= Swap(); earliest.Min() < until; earliest = Swap())
        {
            var limit = until;
            foreach (var seat in others)
            {
                limit = SimTime.Min(limit, earliest[seat] + scenario.SignalLatency);
            }

            node.Advance(limit);
        }

        return earliest.Min();
    }

    private SimTime[] Swap()
    {
        var table = SortOutgoing();
        foreach (var seat in others)
        {
            channel.Send(seat, new Round(table, batches[seat]));
            batches[seat].Clear();
        }

        foreach (var seat in others)
        {
            var round = (Round)channel.Receive(seat);
            round.Letters.ForEach(letter => node.Post(letter));
            for (var i = 0; i < nodes; i++)
            {
                table[i] = SimTime.Min(table[i], round.Earliest[i]);
            }
        }

        return table;
    }

    private SimTime[] SortOutgoing()
    {
        var table = new SimTime[nodes];
        Array.Fill(table, SimTime.Never);
        table[channel.Seat] = node.Next;
        foreach (var letter in node.Outgoing)
        {
            var seat = Allotment.NodeOf(map.HostOf(letter.To), nodes, map.Count);
            batches[seat].Add(letter);
            table[seat] = SimTime.Min(table[seat], letter.At);
        }

        node.Outgoing.Clear();
        return table;
    }
}
