using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace FleetActors.Analysis;

internal record struct OpenRequest(RequestId Id, BinId Bin, SimTime RequestedAt, RequestStage Stage);

/// <summary>The requests that have arrived and are not served yet, and counts of the others.</summary>
internal sealed class FloorRequests
{
    private readonly Dictionary<int, OpenRequest> open = [];

    public int Arrived => Served + open.Count;

    public int Served { get; set; }

    public int AlreadyOut { get; set; }

    /// <summary>In order of arrival.</summary>
    public IEnumerable<OpenRequest> Open => open.Values.OrderBy(request => request.Id.Value);

    public void Add(OpenRequest request) => open.Add(request.Id.Value, request);

    public void OnRequested(in SimEvent e) => Add(new OpenRequest(e.Request, e.Bin, e.Time, RequestStage.Waiting));

    public void OnJoined(in SimEvent e)
    {
        Advance(e.Request, RequestStage.Joined);
        AlreadyOut++;
    }

    public void OnServed(in SimEvent e)
    {
        Invariant.Holds(open.Remove(e.Request.Value), "only an open request is served");
        Served++;
    }

    public void Advance(RequestId id, RequestStage stage)
    {
        ref var request = ref CollectionsMarshal.GetValueRefOrNullRef(open, id.Value);
        Invariant.Holds(!Unsafe.IsNullRef(ref request), "only an open request takes a step");
        request.Stage = stage;
    }
}
