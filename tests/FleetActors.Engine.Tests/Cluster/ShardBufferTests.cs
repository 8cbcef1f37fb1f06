using Akka.Actor;
using Akka.Cluster;
using Akka.Cluster.Sharding;
using Akka.Configuration;

namespace FleetActors.Engine.Tests;

public class ShardBufferTests
{
    /// <summary>Akka's own buffer holds 100,000. Until the node has joined, its shard has no home and every message waits.</summary>
    [Fact]
    public async Task No_message_is_dropped_while_a_nodes_shard_is_starting()
    {
        const int Regions = 100_001;
        var system = ActorSystem.Create("fleet", ConfigurationFactory.ParseString("""
            akka.actor.provider = cluster
            akka.remote.dot-netty.tcp { hostname = 127.0.0.1, port = 0 }
            akka.cluster.roles = [node]
            akka.coordinated-shutdown.run-by-actor-system-terminate = off
            """).WithFallback(AkkaSettings.Sharding));
        var shards = ClusterSharding.Get(system).Start(
            "region", Props.Create<Signaller>(), ClusterShardingSettings.Create(system), HashCodeMessageExtractor.Create(1, _ => "one"));
        using var delivered = new CountdownEvent(Regions);

        Enumerable.Range(0, Regions).ToList().ForEach(_ => shards.Tell(delivered));
        await shards.Ask<CurrentShardRegionState>(GetShardRegionState.Instance);
        await Cluster.Get(system).JoinAsync(Cluster.Get(system).SelfAddress);

        Assert.True(delivered.Wait(TimeSpan.FromMinutes(1)), $"{delivered.CurrentCount} never came.");
        await system.Terminate();
    }

    private sealed class Signaller : UntypedActor
    {
        protected override void OnReceive(object message) => ((CountdownEvent)message).Signal();
    }
}
