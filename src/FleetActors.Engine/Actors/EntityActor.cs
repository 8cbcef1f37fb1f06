namespace FleetActors.Engine;

/// <summary>The actor of one robot, stack or workstation, or of the coordinator. Nothing else holds that entity's state.</summary>
internal sealed class EntityActor(Entity entity, Outbox outbox, Handover handover) : ActorBase
{
    public static Props PropsFor(Entity entity, Outbox outbox, Handover handover) =>
        Props.CreateBy(new Producer(entity, outbox, handover)).WithDispatcher(AkkaSettings.RegionDispatcher);

    protected override bool Receive(object message)
    {
        try
        {
            if (message is Save save)
            {
                save.States.Add(entity.State);
            }
            else
            {
                outbox.Deliver((Message)message, entity);
            }

            handover.Handled();
        }
        catch (Exception fault)
        {
            handover.Failed(fault);
        }

        return true;
    }

    protected override void PostStop() => handover.Stopped();

    /// <summary>Spares each of a quarter of a million stacks the reflection that Akka would otherwise use.</summary>
    private sealed class Producer(Entity entity, Outbox outbox, Handover handover) : IIndirectActorProducer
    {
        public Type ActorType => typeof(EntityActor);

        public ActorBase Produce() => new EntityActor(entity, outbox, handover);

        public void Release(ActorBase actor)
        {
        }
    }
}

/// <summary>Sent between windows, when no entity is running.</summary>
internal sealed record Save(List<EntityState> States) : INoSerializationVerificationNeeded;
